"""Moodle's XML and GIFT formats."""
