"""Reading the numbers, units and formulas that students write. No key is known here."""
