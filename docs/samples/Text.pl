use Tk;

my $mw = MainWindow->new;
my $log = $mw->Text(-width => 30, -height => 5, -wrap => 'word')->pack;
$log->tagConfigure('error', -foreground => 'red', -underline => 1);
$log->insert('end', "Opening notes.txt\n");
$log->insert('end', "No such file\n", 'error');
MainLoop;
