"""Papers and solutions as a neutral document that any writer can print."""
