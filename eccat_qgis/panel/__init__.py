"""The planning panel: widgets and map tools over the same steps as the algorithms."""
