"""The model that reads handwriting."""
