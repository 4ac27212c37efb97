#include <iostream>
using namespace std;
struct Cell { Cell* split() const { return new Cell; } virtual ~Cell() {} };
struct Neuron : Cell { Neuron* split() const { cout << "neuron"; return new Neuron; } };
int main() { Neuron neuron; Cell& cell = neuron; delete cell.split(); }
