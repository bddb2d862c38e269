"""The diagrams of docs/tour.md. Each runs a small version of the algorithm that it shows."""
