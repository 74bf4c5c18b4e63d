"""The marking desk in a browser."""
