"""The tutor's part in sizing and checking, for any topic that has limits."""
