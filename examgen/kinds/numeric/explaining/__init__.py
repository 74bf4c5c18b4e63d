"""Explaining a number that is outside its band, by follow-through or by named mistakes."""
