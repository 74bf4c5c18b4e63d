"""Units, expressions, algebra and notation. Nothing here knows what a question is."""
