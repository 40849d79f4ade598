"""An assessment shown: terminal, JSON, CSV, XLSX, HTML and PDF."""
