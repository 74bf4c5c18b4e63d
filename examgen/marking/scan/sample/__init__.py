"""Made-up scans of a run, for trying examgen with no printer or scanner."""
