"""How numbers, units, symbols and quantities are printed."""
