"""The work, as functions from typed settings to results. They change none of their inputs."""
