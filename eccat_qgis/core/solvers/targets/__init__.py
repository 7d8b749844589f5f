"""Species targets: the least shortfall, and then the most value or the least cost."""
