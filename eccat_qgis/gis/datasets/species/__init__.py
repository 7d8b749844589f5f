"""Species data in its many forms, to pairs of a unit and a species."""
