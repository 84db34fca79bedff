"""The one way to run stages: the sides of the input, engines, batches and cores."""
