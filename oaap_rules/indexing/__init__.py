"""Each policy cut once into cells, and the three readers of those: matches, decisions and the stored index.

SPARQL orders the ends of intervals, reduces formulas and says what the findings about a pair mean. The code here keeps
sets, as the bits of integers, and joins them.
"""
