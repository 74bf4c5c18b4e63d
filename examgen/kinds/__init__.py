"""The kinds of answer, a folder for each, behind one protocol and one registry."""
