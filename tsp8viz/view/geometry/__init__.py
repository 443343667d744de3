"""Where things go in a picture: vertices, then edges, then text. `layout` puts them together."""
