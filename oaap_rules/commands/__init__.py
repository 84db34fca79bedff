"""One module a command. Each has ``configure(parser)``, and ``run``, which returns the exit status.

``run`` gets the arguments that were given as keywords. It names those that it needs itself, and hands the others to
the command's Python function, so an option's ``dest`` is that function's keyword.
"""
