// A service worker can serve only its own folder and those below, so this line has to stand beside index.html.
importScripts("pkg/offline.js");
