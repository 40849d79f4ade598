"""Criteria run over the response: results and the verdict."""
