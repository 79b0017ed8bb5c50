"""The portal: students submit and practise, and the instructor runs the exam."""
