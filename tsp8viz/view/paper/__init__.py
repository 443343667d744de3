"""The figures and widgets of the atlas and of the analysis."""
