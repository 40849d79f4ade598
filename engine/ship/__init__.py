"""What the user wrote, validated, in N and mm. Knows nothing of mechanics."""
