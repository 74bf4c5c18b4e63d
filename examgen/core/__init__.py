"""What every wing needs: errors, limits, workers, safe files, tables and messages."""
