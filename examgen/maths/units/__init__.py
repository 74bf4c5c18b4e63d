"""Units: their sizes and dimensions, their grammar, and the words for them."""
