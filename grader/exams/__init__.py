"""The exam file, the students, and the exam folder that keeps sheets, answers and marks."""
