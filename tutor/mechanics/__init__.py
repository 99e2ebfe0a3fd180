"""What topics share of mechanics, recorded step by step."""
