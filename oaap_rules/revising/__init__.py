"""What ``diff`` and ``combine`` ask of the rules, and the policy that ``combine`` writes."""
