import { keepLists } from "./disk-storage.ts";

keepLists();
