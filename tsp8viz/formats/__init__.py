"""Files in, networkx graph out."""
