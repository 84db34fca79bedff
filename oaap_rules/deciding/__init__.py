"""A loaded policy: compiled to small queries, with the rules behind them."""
