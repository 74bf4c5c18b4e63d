"""The expression tree: parsing it, checking its dimensions and evaluating it."""
