"""An author's files: starting, loading, drawing and checking them."""
