"""Questions for an LMS to import, and marking the responses to them."""
