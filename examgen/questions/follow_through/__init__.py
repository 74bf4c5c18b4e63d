"""Finding the work that leads from a student's earlier answers to a later one."""
