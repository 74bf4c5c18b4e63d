"""The preview: a local page that follows an author's files as they are saved."""
