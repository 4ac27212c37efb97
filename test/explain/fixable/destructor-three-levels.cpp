#include <iostream>
using namespace std;
class Sheet { public: ~Sheet() { cout << "sheet"; } };
class Form : public Sheet { public: ~Form() { cout << "form"; } };
class Invoice : public Form { public: ~Invoice() { cout << "invoice"; } };
int main() { Form* form = new Invoice; delete form; Sheet* sheet = new Invoice; delete sheet; }
