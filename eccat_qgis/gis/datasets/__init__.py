"""What is known of each provider's files: basins, sites, species, countries and Marxan."""
