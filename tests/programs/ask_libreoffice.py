"""Run by the Python that has `uno`: asks the LibreOffice on a pipe about words, and prints JSON."""

import json
import sys
import time

import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale

pipe, *words = sys.argv[1:]
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
while True:
    try:
        context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        break
    except NoConnectException:
        time.sleep(0.2)
speller = context.ServiceManager.createInstance("com.sun.star.linguistic2.SpellChecker")
answers = {}
for country in ("BD", "IN"):
    faults = {word: speller.spell(word, Locale("bn", country, ""), ()) for word in words}
    answers[country] = {word: fault and fault.getAlternatives() for word, fault in faults.items()}
print(json.dumps(answers))
