"""Ways to run the rules: compiled for one policy, and so that a user can watch and stop them."""
