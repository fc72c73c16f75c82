from banan.cli.main import run

run()
