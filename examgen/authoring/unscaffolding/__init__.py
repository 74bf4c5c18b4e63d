"""`scaffold: false`: a question as its last result alone, with its parts as the marking scheme."""
