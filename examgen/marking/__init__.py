"""From what students handed in to marks, feedback and a report."""
