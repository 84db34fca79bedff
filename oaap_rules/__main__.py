import sys

from oaap_rules.commands.main import main

if __name__ == "__main__":
    sys.exit(main())
