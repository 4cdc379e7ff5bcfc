use Tk;

my $mw = MainWindow->new;
my $text = 'The file has changed on disk since it was opened.';
$mw->Message(-text => $text, -aspect => 300)->pack;
MainLoop;
