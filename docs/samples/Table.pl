use Tk;
use Tk::Table;

my $mw = MainWindow->new;
my $table = $mw->Table(-rows => 5, -columns => 2, -fixedrows => 1, -scrollbars => 'e')
  ->pack;
$table->put(0, 0, 'Number');
$table->put(0, 1, 'Square');
for my $row (1 .. 12) {
    $table->put($row, 0, $row);
    $table->put($row, 1, $table->Label(-text => $row**2, -relief => 'sunken'));
}
MainLoop;
