"""Blackboard's question pools."""
