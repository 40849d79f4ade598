"""Vector drawings, as SVG that a browser and WeasyPrint show alike."""
