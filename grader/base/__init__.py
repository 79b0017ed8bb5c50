"""What every other folder needs: errors, limits, careful reading and writing of files."""
